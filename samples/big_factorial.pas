{ Computes factorials far beyond maxint, digit by digit as on paper.
  Shows records, with statements and var parameters. }
program BigFactorial(output);

const
  maxDigits = 160;
  digitsPerLine = 60;

type
  Natural = record
    used: 1..maxDigits;
    digits: array [1..maxDigits] of 0..9 { the units come first }
  end;

var
  factorial: Natural;
  n: integer;

procedure Multiply(var number: Natural; factor: integer);
var
  i, carry: integer;
begin
  with number do
  begin
    carry := 0;
    for i := 1 to used do
    begin
      carry := carry + digits[i] * factor;
      digits[i] := carry mod 10;
      carry := carry div 10
    end;
    while carry > 0 do
    begin
      used := used + 1;
      digits[used] := carry mod 10;
      carry := carry div 10
    end
  end
end;

procedure Print(var number: Natural);
var
  i: integer;
begin
  with number do
    for i := 1 to used do
    begin
      write(digits[used + 1 - i]:1);
      if (i mod digitsPerLine = 0) and (i < used) then
      begin
        writeln;
        write(' ':7)
      end
    end;
  writeln
end;

begin
  factorial.used := 1;
  factorial.digits[1] := 1;
  for n := 1 to 100 do
  begin
    Multiply(factorial, n);
    if n in [5, 10, 20, 50, 100] then
    begin
      write(n:3, '! = ');
      Print(factorial)
    end
  end
end.
