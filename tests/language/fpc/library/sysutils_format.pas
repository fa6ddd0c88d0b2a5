// Every part of a Format specifier.
{$mode objfpc}{$H+}
uses SysUtils;
begin
  WriteLn(Format('[%5d][%-5d][%.3d][%x][%u][%%]', [1, 2, -3, 255, -1]));
  WriteLn(Format('[%8s][%-4s][%.2s]', ['right', 'l', 'cut']));
  WriteLn(Format('%f %.3e %g %n %m', [2.5, 1234.5, 0.125, 1234567.25, 9.5]));
  WriteLn(Format('%1:s %0:s [%2:*.*f]', ['a', 'b', 7, 1, 2.25]));
end.
