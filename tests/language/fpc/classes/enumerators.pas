{ `for ... in` over a class, a record and a type with an `enumerator` operator. }
{$mode objfpc}{$H+}{$modeswitch advancedrecords}
program Enumerators;
type
  TCountdown = class
    FValue: integer;
    constructor Create(start: integer);
    destructor Destroy; override;
    function MoveNext: boolean;
    property Current: integer read FValue;
  end;
  TRocket = class
    function GetEnumerator: TCountdown;
  end;
  TEchoes = record
    Text: string;
    function GetEnumerator: TEchoes;
    function MoveNext: boolean;
    property Current: string read Text;
  end;
  TFuse = record Seconds: integer end;

constructor TCountdown.Create(start: integer); begin FValue := start + 1 end;
destructor TCountdown.Destroy; begin writeln('done'); inherited end;
function TCountdown.MoveNext: boolean; begin Dec(FValue); Result := FValue > 0 end;
function TRocket.GetEnumerator: TCountdown; begin Result := TCountdown.Create(3) end;
function TEchoes.GetEnumerator: TEchoes; begin Result := Self end;
function TEchoes.MoveNext: boolean; begin Delete(Text, 1, 1); Result := Text <> '' end;
operator enumerator(const fuse: TFuse): TCountdown; begin Result := TCountdown.Create(fuse.Seconds) end;

var rocket: TRocket; echoes: TEchoes; fuse: TFuse; i: integer; echo: string;
begin
  rocket := TRocket.Create;
  for i in rocket do write(i, ' ');
  for i in rocket do
    if i = 2 then Break else write(i, ' ');
  rocket.Free;
  echoes.Text := 'hello';
  for echo in echoes do writeln(echo);
  fuse.Seconds := 5;
  for i in fuse do write(i, ' ')
end.
