{$mode objfpc}
type
  TOwner = class;  { error: `TOwner` is announced here, but its definition never follows }
  TPet = class
    owner: TOwner;
    procedure Feed(grams: integer);  { error: the method `Feed` is declared here, but has no body }
  end;
begin
end.
