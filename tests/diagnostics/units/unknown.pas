program Unknown;
uses SysUtils, Graph, Classes;  { error: cannot find the unit `Graph` }
var list: TStringList;
begin
  InitGraph(Detect, 0, '');
  list.Add('one')
end.
