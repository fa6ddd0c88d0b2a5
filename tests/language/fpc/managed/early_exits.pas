{ Local strings start empty, and are left behind by Exit, Break, Continue and goto. }
{$H+}
type TWords = array of string;
function Words(const stem: string): TWords;
begin
  Result := nil; setlength(Result, 3);
  Result[0] := stem + '0'; Result[1] := stem + '1'; Result[2] := stem + '2'
end;
function Leave(how: integer): string;
label done;
var w, seen: string;
begin
  for w in Words('w') do
  begin
    if w + '!' = 'w1!' then
      case how of
        1: exit(seen + 'exit');
        2: break;
        3: continue;
        4: goto done
      end;
    seen := seen + w
  end;
  seen := seen + '.';
done:
  Result := seen
end;
var how: integer;
begin
  for how := 0 to 4 do writeln(Leave(how))
end.
