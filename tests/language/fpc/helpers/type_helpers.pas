{ Helpers for records, numbers, strings, enumerations and arrays, on variables and on values. }
{$mode objfpc}{$H+}{$modeswitch advancedrecords}{$modeswitch typehelpers}
program TypeHelpers;
type
  TSize = record Width, Height: integer end;
  TDay = (Mon, Tue, Wed);
  TNumbers = array of integer;
  TSizeHelper = record helper for TSize function Area: integer; end;
  TIntegerHelper = type helper for longint
    const Dozen = 12;
    procedure Double;
    function Squared: longint;
    class function Zero: longint; static;
  end;
  TTextHelper = type helper for ansistring function Quoted: string; end;
  TDayHelper = type helper for TDay function Next: TDay; end;
  TNumbersHelper = type helper for TNumbers procedure Add(value: integer); end;

function TSizeHelper.Area: integer; begin Result := Width * Self.Height end;
procedure TIntegerHelper.Double; begin Self := Self * 2 end;
function TIntegerHelper.Squared: longint; begin Result := Self * Self end;
class function TIntegerHelper.Zero: longint; begin Result := 0 end;
function TTextHelper.Quoted: string; begin Result := '<' + Self + '>' end;
function TDayHelper.Next: TDay; begin if Self = Wed then Result := Mon else Result := Succ(Self) end;
procedure TNumbersHelper.Add(value: integer); begin SetLength(Self, Length(Self) + 1); Self[High(Self)] := value end;

var size: TSize; number: longint; text: string; numbers: TNumbers;
begin
  size.Width := 2;
  size.Height := 3;
  number := longint.Dozen + longint.Zero;
  number.Double;
  text := 'a';
  numbers := nil;
  numbers.Add(size.Area.Squared);
  numbers.Add(number);
  writeln(numbers[0], ' ', numbers[1].Squared, ' ', text.Quoted.Quoted, ' ', Wed.Next, ' ', 'abc'.Quoted)
end.
