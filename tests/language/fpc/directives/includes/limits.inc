{$define HasLimits}
const limit = 20;
