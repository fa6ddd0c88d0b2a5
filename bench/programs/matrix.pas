{ Matrix products: by inner products in a static array, and by rows in a dynamic one. }
program Matrices;
const
  MaxSize = 500;
type
  Matrix = array[1..MaxSize, 1..MaxSize] of longint;
  RealMatrix = array of array of double;
var
  a, b, c: Matrix;
  x, y, z: RealMatrix;
  n, i, j: longint;
  checksum: int64;

procedure Multiply(const a, b: Matrix; var c: Matrix);
var i, j, k, sum: longint;
begin
  for i := 1 to n do
    for j := 1 to n do
    begin
      sum := 0;
      for k := 1 to n do
        sum := sum + a[i, k] * b[k, j];
      c[i, j] := sum
    end
end;

function Product(const a, b: RealMatrix): RealMatrix;
var
  c: RealMatrix;
  i, j, k: longint;
begin
  SetLength(c, n, n);
  for i := 0 to n - 1 do
    for k := 0 to n - 1 do
      for j := 0 to n - 1 do
        c[i][j] := c[i][j] + a[i][k] * b[k][j];
  Product := c
end;

begin
  readln(n);
  SetLength(x, n, n);
  SetLength(y, n, n);
  for i := 1 to n do
    for j := 1 to n do
    begin
      a[i, j] := (i * j + 3) mod 19;
      b[i, j] := (i + 2 * j) mod 23;
      x[i - 1][j - 1] := a[i, j] / 4;
      y[i - 1][j - 1] := b[i, j] / 2
    end;
  Multiply(a, b, c);
  z := Product(y, x);
  checksum := 0;
  for i := 1 to n do
    for j := 1 to n do
      checksum := (checksum * 31 + c[i, j] + trunc(z[i - 1][j - 1])) mod 1000000007;
  writeln(checksum)
end.
