{ Assembles and runs a program for a small stack machine: the other half of a compiler.
  Shows an instruction as a record, and the fetch-and-execute loop as a case statement. }
program StackMachine(input, output);

const
  maxAddress = 99;
  maxDepth = 16;

type
  Opcode = (push, load, store, add, multiply, jump, jumpIfZero, print, stop);
  Mnemonic = packed array [1..4] of char;
  Address = 0..maxAddress;
  Instruction = record
    operation: Opcode;
    operand: integer
  end;

var
  names: array [Opcode] of Mnemonic;
  code: array [Address] of Instruction;

procedure NameOpcodes;
begin
  names[push] := 'push'; names[load] := 'load';     names[store] := 'stor';
  names[add] := 'plus';  names[multiply] := 'mult'; names[jump] := 'jump';
  names[stop] := 'stop'; names[print] := 'prnt';    names[jumpIfZero] := 'jmpz'
end;

{ Reads a mnemonic and its operand, if it takes one. The rest of the line is a comment. }
procedure ReadInstruction(var target: Instruction);
var
  spelling: Mnemonic;
  i: 1..4;
begin
  for i := 1 to 4 do read(spelling[i]);
  with target do
  begin
    operation := push;
    while names[operation] <> spelling do operation := succ(operation);
    if operation in [push..store, jump, jumpIfZero] then read(operand) else operand := 0
  end;
  readln
end;

procedure Assemble;
var
  next: Address;
begin
  next := 0;
  while not eof do
  begin
    ReadInstruction(code[next]);
    next := next + 1
  end
end;

procedure Execute;
var
  memory: array [Address] of integer;
  stack: array [1..maxDepth] of integer;
  depth: 0..maxDepth;
  counter: Address;
  current: Instruction;

  procedure PushValue(n: integer);
  begin
    depth := depth + 1;
    stack[depth] := n
  end;

  function Pop: integer;
  begin
    Pop := stack[depth];
    depth := depth - 1
  end;

begin
  depth := 0;
  counter := 0;
  repeat
    current := code[counter];
    counter := counter + 1;
    with current do
      case operation of
        push: PushValue(operand);
        load: PushValue(memory[operand]);
        store: memory[operand] := Pop;
        { Both operations commute, so it does not matter which Pop comes first. }
        add: PushValue(Pop + Pop);
        multiply: PushValue(Pop * Pop);
        jump: counter := operand;
        jumpIfZero: if Pop = 0 then counter := operand;
        print: writeln(Pop:6);
        stop:
      end
  until current.operation = stop
end;

begin
  NameOpcodes;
  Assemble;
  Execute
end.
