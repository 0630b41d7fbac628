// HyperFormula's functions on cash flows, given the numbers of their ranges.
import { builtIn, type Family, variadic } from "./define";
import { asArray, listOf, number, numberList, numbers, optional } from "./parameters";

export const financialFunctions = (): Family => {
  const flows = asArray(numberList);
  return {
    NPV: variadic([number], numbers, (rate, lists, { engine }) => engine.call("NPV", [rate, listOf(lists.flat())])),
    IRR: builtIn("IRR", [flows, optional(number, 0.1)]),
    MIRR: builtIn("MIRR", [flows, number, number]),
    XNPV: builtIn("XNPV", [number, flows, flows]),
    XIRR: builtIn("XIRR", [flows, flows, optional(number, 0.1)]),
    FVSCHEDULE: builtIn("FVSCHEDULE", [number, flows]),
  };
};
