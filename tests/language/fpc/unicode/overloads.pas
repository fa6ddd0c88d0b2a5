program Overloads;
{$mode objfpc}{$H+}

procedure Show(const s: AnsiString); begin Write('narrow ') end;
procedure Show(const s: UnicodeString); begin Write('wide ') end;

procedure Kinds(const items: array of const);
var
  item: TVarRec;
begin
  for item in items do Write(item.VType, ' ');
  WriteLn
end;

var
  c: WideChar = 'c';
  u: UnicodeString = 'u';
  w: WideString = 'w';
begin
  Show('a');
  Show('abc');
  Show(#$0041);
  Show(c);
  Show(w);
  Show('a' + u);
  Kinds([c, PWideChar(u), u, w])
end.
