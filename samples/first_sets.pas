{ Finds which nonterminals of a grammar can vanish, and what each can start with.
  A line such as E=TX is a production, and capitals are nonterminals.
  Shows sets of characters, and iteration to a fixed point. }
program FirstSets(input, output);

const
  maxProductions = 30;
  maxLength = 10;

type
  Nonterminal = 'A'..'Z';
  Symbols = set of char;
  Production = record
    head: Nonterminal;
    size: 0..maxLength;
    body: array [1..maxLength] of char
  end;

var
  grammar: array [1..maxProductions] of Production;
  count: 0..maxProductions;
  first: array [char] of Symbols;
  nonterminals, nullable: Symbols;

procedure ReadProduction(var rule: Production);
var
  equalsSign: char;
begin
  with rule do
  begin
    read(head, equalsSign);
    nonterminals := nonterminals + [head];
    size := 0;
    while not eoln do
    begin
      size := size + 1;
      read(body[size])
    end
  end;
  readln
end;

{ Adds what one production tells about its head. }
procedure Apply(var rule: Production; var changed: boolean);
var
  i: integer;
  allVanish: boolean;
begin
  allVanish := true;
  with rule do
  begin
    for i := 1 to size do
      if allVanish then
      begin
        if not (first[body[i]] <= first[head]) then changed := true;
        first[head] := first[head] + first[body[i]];
        allVanish := body[i] in nullable
      end;
    if allVanish and not (head in nullable) then
    begin
      nullable := nullable + [head];
      changed := true
    end
  end
end;

procedure Solve;
var
  symbol: char;
  i: integer;
  changed: boolean;
begin
  nullable := [];
  for symbol := ' ' to '~' do first[symbol] := [symbol] - nonterminals;
  repeat
    changed := false;
    for i := 1 to count do Apply(grammar[i], changed)
  until not changed
end;

procedure Report;
var
  head, symbol: char;
begin
  for head := 'A' to 'Z' do
    if head in nonterminals then
    begin
      write('FIRST(', head, ') =');
      for symbol := ' ' to '~' do
        if symbol in first[head] then write(symbol:2);
      if head in nullable then write(' empty');
      writeln
    end
end;

begin
  count := 0;
  nonterminals := [];
  while not eof do
  begin
    count := count + 1;
    ReadProduction(grammar[count])
  end;
  Solve;
  Report
end.
