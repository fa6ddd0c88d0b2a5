{ Each argument in an array of const carries a tag for its type. }
procedure Show(const args: array of const);
var i: integer;
begin
  for i := 0 to high(args) do
    with args[i] do
      case VType of
        vtInteger: writeln('integer ', VInteger);
        vtInt64: writeln('int64 ', VInt64^);
        vtQWord: writeln('qword ', VQWord^);
        vtBoolean: writeln('boolean ', VBoolean);
        vtChar: writeln('char ', VChar);
        vtExtended: writeln('real ', VExtended^:0:2);
        vtCurrency: writeln('currency ', VCurrency^:0:2);
        vtString: writeln('short ', VString^);
        vtAnsiString: writeln('ansi ', ansistring(VAnsiString));
        vtPChar: writeln('pchar ', VPChar);
        vtPointer: writeln('pointer ', VPointer = nil)
      end
end;
procedure Relay(args: array of const); begin writeln(length(args)); Show(args) end;
var b: byte = 1; n: int64 = 2; q: qword = 3; c: currency = 4.5;
  s: shortstring = 's'; a: ansistring = 'a'; p: pchar = 'pc';
begin
  Relay([]);
  Relay([b, -5, n, q, b > 0, 'c', 2.5, c, s, a + a, 'literal', p, nil])
end.
