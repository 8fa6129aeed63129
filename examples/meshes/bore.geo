// A square of plate, 6 thick, around a bore of radius 4. Mesh it with: gmsh -3 bore.geo
SetFactory("OpenCASCADE");
Box(1) = {28, 11, 0, 40, 40, 6};
Cylinder(2) = {48, 31, 0, 0, 0, 6, 4};
BooleanDifference(3) = {Volume{1}; Delete;}{Volume{2}; Delete;};
wall() = Surface In BoundingBox{43, 26, -1, 53, 36, 7};
MeshSize{:} = 5;
MeshSize{PointsOf{Surface{wall()};}} = 1.3;
Physical Surface("wall") = {wall()};
Physical Volume("bore") = {3};
Mesh.ElementOrder = 2;
