program BareHeadings;
var size: integer;
procedure Load(var size: integer);  { error: `Load`.*missing-body }
procedure Show(size: integer);  { error: `Show`.*missing-body }
begin
  Load(size);
  Show(size)
end;  { error: write `.` here }
