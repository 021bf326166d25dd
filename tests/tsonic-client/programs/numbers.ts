import { Console } from "@tsonic/dotnet/System.js";
import { BigInteger, Complex } from "@tsonic/dotnet/System.Numerics.js";

export function main(): void {
  const grains = BigInteger.Pow(2, 64);
  Console.WriteLine(BigInteger.Subtract(grains, 1).ToString());
  Console.WriteLine(BigInteger.GreatestCommonDivisor(12, 18).ToString());
  Console.WriteLine(Complex.Abs(new Complex(3, 4)));
}

// Prints:
// 18446744073709551615
// 6
// 5
