{ Delphi's generics: no keywords, names that differ only in their count of parameters, and nested arguments. }
{$mode delphi}
program DelphiSyntax;
type
  TBox<T> = record
    Value: T;
    constructor Create(const first: T);
    class operator Add(const a, b: TBox<T>): TBox<T>;
  end;
  TBox<A, B> = record Left: A; Right: B end;
  TCell<T> = class
    Value: T;
    Next: TCell<T>;
  end;
  TChoice = class
    class function Pick<T>(first: boolean; const a, b: T): T;
  end;

constructor TBox<T>.Create(const first: T); begin Value := first end;
class operator TBox<T>.Add(const a, b: TBox<T>): TBox<T>; begin Result.Value := a.Value + b.Value end;
class function TChoice.Pick<T>(first: boolean; const a, b: T): T; begin if first then Result := a else Result := b end;
function Larger<T>(a, b: T): T; begin if a < b then Result := b else Result := a end;

var both: TBox<integer, TBox<string>>; cell: TCell<char>;
begin
  both.Left := Larger<integer>(3, 8);
  both.Right := TBox<string>.Create('a');
  both.Right := both.Right + both.Right;
  writeln(both.Left, ' ', both.Right.Value, ' ', TChoice.Pick<string>(both.Left < 5, 'small', 'large'));
  cell := TCell<char>.Create;
  cell.Next := cell;
  cell.Next.Value := 'x';
  writeln(cell.Value, ' ', TObject(cell) is TCell<char>, ' ', TObject(cell) is TCell<byte>);
  cell.Free
end.
