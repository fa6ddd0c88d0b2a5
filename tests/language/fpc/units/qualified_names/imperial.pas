unit Imperial;
interface
const scale = 12;
type TLength = byte;
var total: integer;
function Name: string;
implementation
function Name: string; begin Name := 'foot' end;
end.
