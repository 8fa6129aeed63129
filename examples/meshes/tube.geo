// A quarter of a tube, as two rings meshed apart. Mesh it with: gmsh -2 tube.geo
Geometry.AutoCoherence = 0;
For ring In {0:1}
  inner = 10 + 5 * ring;
  size = 1.1 + 0.8 * ring;
  p = newp;
  Point(p) = {0, 0, 0};
  Point(p + 1) = {inner, 0, 0, size};
  Point(p + 2) = {inner + 5, 0, 0, size};
  Point(p + 3) = {0, inner + 5, 0, size};
  Point(p + 4) = {0, inner, 0, size};
  c = newc;
  Line(c) = {p + 1, p + 2};
  Circle(c + 1) = {p + 2, p, p + 3};
  Line(c + 2) = {p + 3, p + 4};
  Circle(c + 3) = {p + 4, p, p + 1};
  Curve Loop(ring + 1) = {c : c + 3};
  Plane Surface(ring + 1) = {ring + 1};
  walls[ring] = c + 3;
EndFor
Physical Surface("liner") = {1};
Physical Surface("jacket") = {2};
Physical Curve("bore") = {walls[0]};
Mesh.ElementOrder = 2;
