unit DosDays;
interface
const Upper = 'upper';
implementation
end.
