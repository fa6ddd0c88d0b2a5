{ Delphi's mode: methods as values without `@`, shortened headings, and overloads that span ancestors. }
{$mode delphi}
program DelphiMode;
type
  TShow = procedure(value: integer) of object;
  TPrinter = class
    value: integer;
    procedure Show(value: integer);
    procedure Put(number: integer; width: integer = 4); overload;
  end;
  TTextPrinter = class(TPrinter)
    procedure Put(const text: string); overload;
  end;

procedure TPrinter.Show;
  procedure Remember; begin Self.value := Self.value + value end;
begin
  Remember;
  Put(Self.value)
end;

procedure TPrinter.Put(number, width: integer); begin writeln(number:width) end;
procedure TTextPrinter.Put(const text: string); begin writeln('"', text, '"') end;

var printer: TTextPrinter; show: TShow;
begin
  printer := TTextPrinter.Create;
  show := printer.Show;
  show(2);
  show(3);
  printer.Put(1, 2);
  printer.Put('one');
  printer.Free
end.
