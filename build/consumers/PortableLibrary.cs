// A library that is compiled against our netstandard2.0 build, and is run with our net10.0 build.
using HeatIntegration;
using HeatIntegration.Files;

public static class PortableLibrary
{
    public static string Describe()
    {
        var options = new SynthesisOptions { Threads = 3 } with { Designs = 4 };
        var reading = new ReadOptions { MinApproach = 5 } with { DecimalMark = ',' };
        return $"{options.WithSeed(2).Seed} {options.Threads} {options.Designs} {reading.MinApproach}";
    }
}
