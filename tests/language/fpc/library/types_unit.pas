{ A rectangle holds its top left corner, but not its bottom right one. }
uses Types;
var area: TRect; numbers: TIntegerDynArray; words: TStringDynArray;
begin
  area := Rect(1, 2, 5, 6);
  writeln(PtInRect(area, area.TopLeft), ' ', PtInRect(area, area.BottomRight), ' ', PtInRect(area, Point(4, 5)));
  numbers := [area.Right, area.Bottom];
  words := ['one', 'two'];
  writeln(numbers[1], ' ', words[1])
end.
