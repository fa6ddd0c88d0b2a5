{ Class variables, constants, properties and constructors, static methods and nested types. }
{$mode objfpc}{$H+}
program ClassMembers;
type
  TTicket = class
  public
    const First = 100;
    type
      TState = (Fresh, Used);
      TStamp = class
        Text: string;
        procedure Show;
      end;
  strict private
    class var FNext: integer;
    class var FOffice: string;
    class procedure SetOffice(const name: string); static;
  public
    Number: integer;
    State: TState;
    class constructor Open;
    class destructor Close;
    constructor Create;
    class property Next: integer read FNext;
    class property Office: string read FOffice write SetOffice;
  end;
  TReturnTicket = class(TTicket);

procedure TTicket.TStamp.Show; begin writeln('stamp ', Text, ' ', ClassName) end;
class procedure TTicket.SetOffice(const name: string); begin FOffice := name + ' office' end;
class constructor TTicket.Open; begin FNext := First; writeln('open') end;
class destructor TTicket.Close; begin writeln('close at ', FNext); Flush(output) end;
constructor TTicket.Create; begin Number := FNext; Inc(FNext); State := Used end;

var ticket: TTicket; stamp: TTicket.TStamp;
begin
  TTicket.Create.Free;
  ticket := TReturnTicket.Create;
  TReturnTicket.Office := 'north';
  writeln(ticket.Number - TTicket.First, ' ', ticket.Next, ' ', TTicket.Office, ' ', ticket.State);
  stamp := TTicket.TStamp.Create;
  stamp.Text := ticket.Office;
  stamp.Show;
  stamp.Free;
  ticket.Free
end.
