{ flags: --std=iso7185 }
{ A goto leaves several routines, and the target's variables hold their latest values. }
program OutOfNested(output);
label 9;
procedure Outer;
label 1;
var seen, untouched: integer;
  procedure Middle;
    procedure Inner; begin seen := seen + 1; goto 1 end;
  begin Inner; writeln('wrong') end;
begin
  seen := 0; untouched := 1;
  seen := seen + 10; untouched := untouched + 1;
  Middle; writeln('wrong');
  1: writeln(seen:1, untouched:2);
  goto 9
end;
begin Outer; writeln('wrong'); 9: writeln('done') end.
