{$mode delphi}
type
  TNest<T> = class
    inner: TNest<TNest<T>>;  { error: would never end }
  end;
  TNumbers = TNest<integer>;
begin
end.
