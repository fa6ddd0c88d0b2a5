{ flags: --std=iso7185 }
{ Four levels of precedence, left association, and a sign that applies to a whole term. }
program Precedence(output);
var two, seven: integer; yes, no: boolean;
begin
  two := 2; seven := 7; yes := true; no := false;
  writeln(two + seven * 3:1, seven - two - 1:3, 100 div seven div two:3, seven * 3 mod 4:3);
  writeln(-seven mod 3:1, (-seven) mod 3:3, -two + seven:3, -7 mod 3:3, 8 / two / two:4:1);
  writeln(yes or no and no, not no and no:6, not yes or yes:6, no and no = no:6);
  writeln(two + 1 in [3], not not yes:6, no <= yes:6, yes <> yes:6)
end.
