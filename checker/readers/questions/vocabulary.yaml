# What the questions look for in a file. Each entry is a regular expression, in lower case and without accents.

# A word of a header whose column tells the feeders of a network apart. Shapefiles cut headers at ten letters.
feeder_header: alim|alimentad\w*|circ|circu|circui\w*|ctos?|ckt|feeders?

# The size of a conductor, alone or among other words. Its first group is the size.
conductor_size: (?<![\d./])([1-4]/0|0{1,4}|[1246]|\d{3}(?:[.,]\d)?)(?![\d./]| ?(?:x|f\b|kv))
