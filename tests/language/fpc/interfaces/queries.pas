{ GUIDs let `is`, `as` and Supports go from one interface to another, and back to the class. }
{$mode objfpc}{$H+}
program Queries;
uses SysUtils;
type
  IReader = interface ['{10000000-0000-0000-0000-000000000001}']
    function Get: integer;
    property Value: integer read Get;
  end;
  IWriter = interface ['{10000000-0000-0000-0000-000000000002}']
    procedure Put(number: integer);
  end;
  IOther = interface ['{10000000-0000-0000-0000-000000000003}'] end;
  TCell = class(TInterfacedObject, IReader, IWriter)
    Stored: integer;
    function Get: integer;
    procedure Put(number: integer);
  end;

function TCell.Get: integer; begin Result := Stored end;
procedure TCell.Put(number: integer); begin Stored := number end;

const ReaderId: TGuid = IReader;
var reader: IReader; writer: IWriter; other: IOther;
begin
  reader := TCell.Create;
  (reader as IWriter).Put(7);
  writeln(reader.Value, ' ', reader is IWriter, ' ', reader is IOther, ' ', reader is TCell, ' ', (reader as TCell).Stored);
  writeln(reader.QueryInterface(IWriter, writer) = S_OK, ' ', (reader as TObject).GetInterface(IOther, other));
  writeln(Supports(writer, IReader), ' ', Supports(writer, IOther, other), ' ', GUIDToString(ReaderId));
  writeln((reader as IUnknown) = (writer as IUnknown));
  try other := reader as IOther except on e: Exception do writeln(e.ClassName) end
end.
