unit Metric;
interface
const scale = 100;
type TLength = double;
var total: integer;
function Name: string;
implementation
function Name: string; begin Name := 'metre' end;
end.
