# PLS-CADD's tables of structures (staking, locations, coordinates), headed as on its screen or as in its
# XML. A structure goes by its number: its «name» is the file of its type, which is left to the vocabulary.
# PLS-CADD's manual was not available, so other headers may occur.
recognise:
  - [Structure Number, Station]
  - [Structure Number, Ahead Span]
  - [Structure Number, X Easting]
  - [struct_number, structure_name]
  - [struct_number, station]
  - [struct_number, ahead_span]
  - [Struct. No., Station]
  - [Str. No., Ahead Span]
columns:
  "Row #": harmless
  Structure Number: structure.id
  struct_number: structure.id
  Struct. No.: structure.id
  Str. No.: structure.id
  Station: table.chainage_m
  Line Angle: stop.deflection_deg
  Ahead Span: stop.span_m
  X Easting: structure.x_m
  Y Northing: structure.y_m
  Z Elevation: structure.ground_m
  Centerline Z Elevation: structure.ground_m
  TIN Z Elevation: harmless
  Embedded Length: structure.embedment_m
  Transverse Axis Azimuth: harmless
  Height Adjust.: unread
  Offset Adjust.: unread
  Orient. Angle: unread
