{ Constants are computed from other constants, and may bound types. }
const
  width = 4; area = width * width - 1; mask = 1 shl width or 1; ratio = area / 2;
  title = 'Pas' + 'cal' + #33; size = length(title); letter = chr(ord('a') + width);
  big = area > 10; rounded = round(ratio) + trunc(2.9) + abs(-1) + sqr(2);
  bytes = sizeof(int64) * high(byte); cut = byte(area * 100); nothing = nil;
type TGrid = array [0..width * 2 - 1, succ('a')..letter] of byte; TRange = -area..area div 2; TName = string[size + 1];
begin
  writeln(area, ' ', mask, ' ', ratio:0:1, ' ', title, size, letter, ' ', title[2]);
  writeln(big, ' ', rounded, ' ', bytes, ' ', cut, ' ', nothing = nil);
  writeln(sizeof(TGrid), ' ', low(TRange), ' ', high(TRange), ' ', sizeof(TName))
end.
