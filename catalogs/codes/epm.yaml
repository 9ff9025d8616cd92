# EPM's assemblies. Only their function is known, and mostly only whether it is tangent.
prefix: NC
shared:
  like: flat
  function_only: true
  basis: assumed
  source: sources.epm_code
codes:
  NC-RA2-101: [{function: tangent}]
  NC-RA2-102: &not_tangent [{function: anchor, other_functions: [angle, terminal]}]
  NC-RA2-103: *not_tangent
  NC-RA2-104: *not_tangent
  NC-RA2-201: [{function: tangent}]
  NC-RA2-202: *not_tangent
  NC-RA2-203: *not_tangent
  NC-RA2-204: *not_tangent
  NC-RA2-205: [{function: tangent}]
  NC-RA2-206: *not_tangent
  NC-RA2-207: *not_tangent
  NC-RA2-208: *not_tangent
  NC-RA2-209: *not_tangent
  NC-RA2-301: [{function: tangent}]
  NC-RA2-302: *not_tangent
  NC-RA2-303: *not_tangent
  NC-RA2-304: *not_tangent
  NC-RA2-305: [{function: tangent}]
  NC-RA2-306: *not_tangent
  NC-RA2-307: *not_tangent
  NC-RA2-308: *not_tangent
  NC-RA2-401: [{function: tangent}]
  NC-RA2-402: *not_tangent
  NC-RA2-403: *not_tangent
  NC-RA2-404: *not_tangent
  NC-RA2-405: *not_tangent
  NC-RA2-406: [{function: tangent}]
  NC-RA2-407: *not_tangent
  NC-RA2-408: *not_tangent
  NC-RA2-409: *not_tangent
  NC-RA2-410: *not_tangent
  NC-RA2-511: [{function: tangent}]
  NC-RA2-514: [{function: tangent}]
  NC-RA2-532: *not_tangent
  NC-RA2-535: [{function: tangent}]
  NC-RA2-543: *not_tangent
  NC-RA2-546: *not_tangent
  NC-RA2-641: *not_tangent
  NC-RA2-701: [{function: tangent}]
  NC-RA2-702: [{function: tangent}]
  NC-RA2-703: [{function: tangent}]
  NC-RA2-704: [{function: tangent}]
  NC-RA2-705: *not_tangent
  NC-RA2-706: *not_tangent
  NC-RA2-707: *not_tangent
  NC-RA2-708: *not_tangent
  NC-RA2-709: *not_tangent
  NC-RA2-710: *not_tangent
  NC-RA2-711: *not_tangent
  NC-RA2-712: [{function: tangent}]
  NC-RA2-713: [{function: tangent}]
  NC-RA2-714: *not_tangent
  NC-RA2-715: [{function: tangent}]
  NC-RA2-716: [{function: tangent}]
  NC-RA2-717: *not_tangent
  NC-RA2-718: [{function: tangent}]
  NC-RA2-719: [{function: tangent}]
  NC-RA2-720: *not_tangent
  NC-RA2-801: [{function: tangent}]
  NC-RA2-802: [{function: tangent}]
  NC-RA2-803: *not_tangent
  NC-RA2-804: *not_tangent
  NC-RA2-805: *not_tangent
  NC-RA2-806: *not_tangent
  NC-RA2-1001: [{function: tangent}]
  NC-RA2-1002: [{function: tangent}]
  NC-RA2-1003: *not_tangent
  NC-RA2-1004: *not_tangent
  NC-RA2-1104: [{function: terminal, voltage_kv: 13.2}]
  NC-RA2-244: &stub_guy [{note: sources.stub_guy_note}]
  NC-RA2-344: *stub_guy
  NC-RA2-7411: *stub_guy
  NC-RA1-244: *stub_guy
  NC-RA1-344: *stub_guy
  NC-RA1-7410: *stub_guy
