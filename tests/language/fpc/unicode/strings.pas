program Strings;
{$mode objfpc}{$H+}
const
  Euro = #$20AC;
  Price = 'ab' + Euro;
  Size = Length(Price);
  Typed: UnicodeString = 'x'#$0416;
var
  a, b: UnicodeString;
  w: WideString;
  c: WideChar;
  i, code: Integer;
begin
  a := Price;
  b := a;
  b[1] := #$0416;
  WriteLn(a, ' ', b, ' ', Size, ' ', Length(b), ' ', Ord(a[3]), ' ', SizeOf(a[1]), ' ', Typed);
  w := a + '-' + b[1] + Typed;
  Insert('<>', w, 2);
  Delete(w, 1, 1);
  WriteLn(w, ' ', Copy(w, 3, 2), ' ', Pos(Euro, w), ' ', Pos('x', w), ' ', UpCase(w));
  for c in a do Write(Ord(c), ' ');
  WriteLn(Low(a), High(a));
  WriteLn(a = Price, a < b, a > 'ab', a <> w, b[2] = 'b', 'a' < b[1], a[1] in ['a'..'z']);
  case a of
    'ab': WriteLn('short');
    Price: WriteLn('price');
  end;
  case a[3] of
    'a'..'z': WriteLn('letter');
    #$2000..#$20FF: WriteLn('sign');
  end;
  Str(42, a);
  Val(a + '1', i, code);
  SetLength(a, 1);
  WriteLn(a, ' ', i, ' ', code)
end.
