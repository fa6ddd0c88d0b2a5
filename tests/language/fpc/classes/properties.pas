{ Properties of fields and methods, with indices, with an index specifier, by default, and redeclared. }
{$mode objfpc}{$H+}
program Properties;
type
  TGrid = class
  private
    FCells: array [0..2, 0..2] of integer;
    FSides: array [0..1] of integer;
    FOrigin: record X, Y: integer end;
    FTitle: string;
    function GetCell(row, column: integer): integer;
    procedure SetCell(row, column, value: integer);
    function GetSide(which: integer): integer;
    procedure SetSide(which, value: integer);
    function GetNamed(const name: string): string;
  protected
    procedure SetTitle(const value: string); virtual;
    property Title: string read FTitle write SetTitle;
  public
    property Cells[row, column: integer]: integer read GetCell write SetCell; default;
    property Named[const name: string]: string read GetNamed;
    property Width: integer index 0 read GetSide write SetSide;
    property Height: integer index 1 read GetSide write SetSide;
    property Top: integer read FOrigin.Y write FOrigin.Y default 0;
    property FirstSide: integer read FSides[0];
  end;
  TLoudGrid = class(TGrid)
  protected
    procedure SetTitle(const value: string); override;
  public
    property Title;
  end;

function TGrid.GetCell(row, column: integer): integer; begin Result := FCells[row, column] end;
procedure TGrid.SetCell(row, column, value: integer); begin FCells[row, column] := value end;
function TGrid.GetSide(which: integer): integer; begin Result := FSides[which] end;
procedure TGrid.SetSide(which, value: integer); begin FSides[which] := value + which end;
function TGrid.GetNamed(const name: string): string; begin Result := Title + '.' + name end;
procedure TGrid.SetTitle(const value: string); begin FTitle := value end;
procedure TLoudGrid.SetTitle(const value: string); begin inherited SetTitle(UpCase(value)) end;

var grid: TLoudGrid;
begin
  grid := TLoudGrid.Create;
  grid[1, 2] := 5;
  grid.Cells[2, 1] := grid[1, 2] * 2;
  with grid do
  begin
    Width := 10;
    Height := Width;
    Top := 4;
    Title := 'map'
  end;
  writeln(grid[2, 1], ' ', grid.FirstSide, ' ', grid.Height, ' ', grid.Top, ' ', grid.Named['x'], ' ', grid.Title[2]);
  grid.Free
end.
