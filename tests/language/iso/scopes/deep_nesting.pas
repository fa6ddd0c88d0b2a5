{ flags: --std=iso7185 }
{ A routine reaches the variables and parameters of the right activation at every level. }
program DeepNesting(output);
var total: integer;
procedure One(a: integer; var sum: integer);
var x: integer;
  procedure Uncle; begin x := x + 1 end;
  procedure Two(b: integer);
    procedure Three(c: integer);
      procedure Four;
      begin
        if a = 1 then One(2, sum);
        Uncle; sum := sum + 1;
        writeln(a:1, b:3, c:4, x:5)
      end;
    begin Four end;
  begin Three(10 * b) end;
begin x := 1000 * a; Two(10 * a) end;
begin total := 0; One(1, total); writeln(total:1) end.
