using HeatIntegration.Domain;
using PlantStream = HeatIntegration.Domain.Stream;

namespace HeatIntegration.Tests.Support;

/// <summary>Gives a random problem the utilities, equipment and rules of a real plant.</summary>
internal static class RandomPractice
{
    public static Problem WithRealUtilities(this Problem problem, Random random)
    {
        Utility Vary(Utility utility)
        {
            bool isLastResort = utility.Name is "Steam" or "Water";
            double? Capacity() => isLastResort || random.Next(2) == 0 ? null : 50 * random.Next(8);
            utility = utility.WithCapacity(Capacity()).WithEmissions(utility.Kind == StreamKind.Hot ? 50 * random.Next(6) : null);
            foreach (Period period in problem.Periods.Where(_ => random.Next(2) == 0))
            {
                double shift = 5 * random.Next(-1, 2);
                double cost = utility.Cost * random.Next(3, 7) / 4;
                utility = utility.WithFiguresIn(period.Name, new(utility.Supply + shift, utility.Target + shift, cost, Capacity()));
            }

            return utility;
        }

        return problem.ToBuilder(utilities: problem.Utilities.Select(Vary)).CarbonPrice(20 * random.Next(3)).Build();
    }

    public static Problem WithTypes(this Problem problem, Random random)
    {
        Dictionary<string, double> fouling = Streams(problem).ToDictionary(stream => stream.Key, _ => random.Next(4) / 5.0);
        ProblemBuilder builder = problem.ToBuilder(
            streams => streams.Select(stream => stream.WithFouling(fouling[stream.Name])),
            problem.Utilities.Select(utility => utility.WithFouling(random.Next(2) / 5.0)));
        if (random.Next(2) == 0)
        {
            builder.Add(new ExchangerType("Furnace", hot: ["Steam"], cost: new(5000, 0, 1, 60, 0.8)));
        }

        if (random.Next(2) == 0)
        {
            builder.Add(new ExchangerType("Plates", cold: ["C1"], cost: new(perArea: 200)));
        }

        double minFt = random.Next(15, 19) / 20.0;
        double? largest = random.Next(2) == 0 ? null : 20 * random.Next(1, 6);
        builder.Add(new ExchangerType("Shells", flow: FlowArrangement.ShellAndTube, minFt: minFt, maxShellArea: largest));
        return builder.SplitCost(500 * random.Next(4)).Build();
    }

    public static Problem WithRules(this Problem problem, Random random)
    {
        ProblemBuilder builder = problem.ToBuilder().MinLoad(20 * random.Next(3));
        foreach (IGrouping<string, PlantStream> forms in Streams(problem))
        {
            double margin = 5 * random.Next(4);
            bool isHot = forms.First().Kind == StreamKind.Hot;
            double limit = isHot ? forms.Min(form => form.Target) - margin : forms.Max(form => form.Target) + margin;
            builder.Add(new StreamRule(
                forms.Key,
                random.Next(3) == 0 ? random.Next(1, 3) : null,
                random.Next(4) == 0 ? random.Next(1, 4) / 10.0 : null,
                random.Next(3) == 0 ? limit : null));
        }

        bool isRequired = random.Next(3) == 0 && !problem.ForbiddenMatches.Contains(new("H1", "C1"));
        return (isRequired ? builder.Require("H1", "C1", 20 * random.Next(1, 5)) : builder).Build();
    }

    private static IEnumerable<IGrouping<string, PlantStream>> Streams(Problem problem) =>
        problem.Periods.SelectMany(period => period.Streams).GroupBy(stream => stream.Name);
}
