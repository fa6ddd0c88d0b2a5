unit Figures;  { error: must begin with `unit [Ss]hapes;` }
interface
const Corners = 4;
implementation
end.
