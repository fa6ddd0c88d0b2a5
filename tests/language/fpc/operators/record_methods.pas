{ A record with a constructor, methods, properties, class members and an operator. }
{$mode objfpc}{$H+}{$modeswitch advancedrecords}
program RecordMethods;
type
  TPath = record
  private
    FText: string;
    function GetLetter(position: integer): char;
  public
    const Separator = '/';
    class var Made: integer;
    constructor Create(const text: string);
    class function Root: TPath; static;
    class operator / (const path: TPath; const name: string): TPath;
    procedure Append(const name: string);
    property Text: string read FText;
    property Letters[position: integer]: char read GetLetter; default;
  end;

function TPath.GetLetter(position: integer): char; begin Result := FText[position] end;
constructor TPath.Create(const text: string); begin FText := text; Inc(Made) end;
class function TPath.Root: TPath; begin Result := TPath.Create('top') end;
class operator TPath./ (const path: TPath; const name: string): TPath; begin Result := path; Result.Append(name) end;
procedure TPath.Append(const name: string); begin FText := FText + Separator + name end;

var path, twin: TPath;
begin
  path := TPath.Root / 'a' / 'b';
  twin := path;
  twin.Append('c');
  writeln(path.Text, ' ', twin.Text, ' ', twin[5], ' ', TPath.Create('x').Text);
  writeln(TPath.Made, TPath.Separator, SizeOf(TPath))
end.
