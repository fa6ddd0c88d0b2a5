{ An instance lives as long as a variable, field, element or parameter holds one of its interfaces. }
{$mode objfpc}{$H+}
program Counting;
uses SysUtils;
type
  INamed = interface
    function Name: string;
    function Count: integer;
  end;
  TNamed = class(TInterfacedObject, INamed)
    FName: string;
    constructor Create(const text: string);
    destructor Destroy; override;
    function Name: string;
    function Count: integer;
  end;

constructor TNamed.Create(const text: string); begin FName := text end;
destructor TNamed.Destroy; begin writeln('freed ', FName); inherited end;
function TNamed.Name: string; begin Result := FName end;
function TNamed.Count: integer; begin Result := RefCount end;
procedure ByValue(named: INamed); begin writeln(named.Count) end;
procedure ByConst(const named: INamed); begin writeln(named.Count) end;
procedure Make(const text: string; out named: INamed); begin named := TNamed.Create(text) end;

procedure Hold;
var one: INamed; many: array of INamed; holder: record Held: INamed end;
begin
  Make('first', one);
  ByValue(one);
  ByConst(one);
  SetLength(many, 2);
  many[1] := one;
  holder.Held := one;
  writeln(holder.Held.Count);
  many := nil;
  holder.Held := nil;
  Make('second', one);
  raise Exception.Create(one.Name)
end;

begin
  try Hold except on e: Exception do writeln('caught ', e.Message) end
end.
