{ A constructor inside a routine is not taken for the body of a method. }
type TBox = class constructor Create; end;
procedure Outer;
  constructor Create; begin end; { error: missing-body }
begin end;
constructor TBox.Create; begin end;
begin end.
