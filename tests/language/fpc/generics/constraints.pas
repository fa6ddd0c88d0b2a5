{ Constraints on type parameters, and a generic interface. }
{$mode delphi}
program Constraints;
type
  ISource<T> = interface function Next: T; end;
  TNumbers = class(TInterfacedObject, ISource<integer>)
    Last: integer;
    function Next: integer;
  end;
  TFactory<T: class, constructor> = class class function Make: T; end;
  TReader<T: ISource<integer>> = class class function Skip(source: T): integer; end;
  TPeek<T: TNumbers> = class class function Last(numbers: T): integer; end;
  TPlain<T: record> = record Value: T end;
  TSpan = record Low, High: word end;

function TNumbers.Next: integer; begin Inc(Last); Result := Last end;
class function TFactory<T>.Make: T; begin Result := T.Create end;
class function TReader<T>.Skip(source: T): integer; begin source.Next; Result := source.Next end;
class function TPeek<T>.Last(numbers: T): integer; begin Result := numbers.Last end;

var numbers: TNumbers; source: ISource<integer>;
begin
  numbers := TFactory<TNumbers>.Make;
  source := numbers;
  writeln(source.Next);
  writeln(TReader<TNumbers>.Skip(numbers));
  writeln(TPeek<TNumbers>.Last(numbers), ' ', SizeOf(TPlain<TSpan>))
end.
