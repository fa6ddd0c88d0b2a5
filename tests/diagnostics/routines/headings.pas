program Headings;
procedure Promised; forward;  { error: `Promised`.*missing-body }
procedure Misspelt; foward;  { error: `foward`.*unknown-directive }
function Twice(n: integer): integer; forward;
function Twice(n: integer): real; begin end;  { error: `Twice`.*heading-mismatch }
function Untyped(n: integer); begin end;  { error: `Untyped`.*missing-result-type }
function Opened: text; begin end;  { error: `text`.*bad-result-type }
procedure Log(f: text); begin end;  { error: `var` parameter.*file-copied }
procedure Same(a, a: integer); begin end;  { error: `a`.*duplicate-name }
begin
end.
