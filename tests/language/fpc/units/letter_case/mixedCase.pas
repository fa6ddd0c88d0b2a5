unit MixedCase;
interface
const Mixed = 'mixed';
implementation
end.
