{ Evaluates one integer expression a line, by recursive descent.
  Each nonterminal is a procedure, and its var parameter is a synthesized attribute.
  A mistake abandons all the active procedures at once, with a goto. }
program Calculator(input, output);

const
  endOfLine = '$';

var
  lookahead: char;

{ Moves to the next character that is not a blank, echoing what it reads. }
procedure Advance;
begin
  repeat
    if eoln then
      lookahead := endOfLine
    else
    begin
      read(lookahead);
      write(lookahead)
    end
  until lookahead <> ' '
end;

procedure EvaluateLine;
label 99;
type
  Mistake = (noOperand, noParenthesis, noOperator, zeroDivisor);
var
  answer: integer;

  procedure Reject(reason: Mistake);
  begin
    while lookahead <> endOfLine do Advance;
    case reason of
      noOperand: writeln('  ? an operand is missing');
      noParenthesis: writeln('  ? a closing parenthesis is missing');
      noOperator: writeln('  ? an operator is missing');
      zeroDivisor: writeln('  ? division by zero')
    end;
    goto 99
  end;

  procedure Expression(var sum: integer); forward;

  { factor = number | "-" factor | "(" expression ")" }
  procedure Factor(var number: integer);
  begin
    number := 0;
    if lookahead in ['0'..'9'] then
      repeat
        number := 10 * number + ord(lookahead) - ord('0');
        Advance
      until not (lookahead in ['0'..'9'])
    else if lookahead = '-' then
    begin
      Advance;
      Factor(number);
      number := -number
    end
    else if lookahead = '(' then
    begin
      Advance;
      Expression(number);
      if lookahead = ')' then Advance else Reject(noParenthesis)
    end
    else
      Reject(noOperand)
  end;

  { term = factor | term ("*" | "/") factor }
  procedure Term(var product: integer);
  var
    operation: char;
    right: integer;
  begin
    Factor(product);
    while lookahead in ['*', '/'] do
    begin
      operation := lookahead;
      Advance;
      Factor(right);
      if operation = '*' then product := product * right
      else if right = 0 then Reject(zeroDivisor)
      else product := product div right
    end
  end;

  { expression = term | expression ("+" | "-") term }
  procedure Expression;
  var
    operation: char;
    right: integer;
  begin
    Term(sum);
    while lookahead in ['+', '-'] do
    begin
      operation := lookahead;
      Advance;
      Term(right);
      if operation = '+' then sum := sum + right else sum := sum - right
    end
  end;

begin
  Advance;
  Expression(answer);
  if lookahead <> endOfLine then Reject(noOperator);
  writeln(' = ', answer:1);
99:
  readln
end;

begin
  while not eof do EvaluateLine
end.
