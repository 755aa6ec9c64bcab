using System.Text.RegularExpressions;
using HeatIntegration.Domain;
using HeatIntegration.Files.Input;
using HeatIntegration.Networks;

namespace HeatIntegration.Files.NetworkTables;

/// <summary>Gives each exchanger of a stream its path, from the places typed or the temperatures measured, and makes the route.</summary>
internal sealed partial class Placer(Problem problem, ProblemNames names, Findings findings)
{
    /// <summary>Null for a utility that serves each exchanger on its own, and after a fault.</summary>
    public Route? RouteOf(string stream, List<RowSide> sides)
    {
        if (names.IsUtility(stream))
        {
            if (sides.Select(side => side.Place).OfType<string>().Distinct().Count() < 2)
            {
                return null;
            }

            findings.Warn(
                sides[0].Row.Place,
                $"the utility {Findings.Quote(stream)} has places, so it runs through its exchangers in that order. "
                + "Leave them blank if each has a supply of its own.");
        }

        Limits.RequireExchangersOnStream(sides.Count);
        int faults = findings.FaultCount;
        sides.ForEach(side => side.Path = PathOf(side));
        if (findings.FaultCount == faults && sides.Exists(side => side.Path is null))
        {
            PlaceTheRest(stream, sides);
        }

        if (findings.FaultCount > faults)
        {
            return null;
        }

        JoinNamedBranches(sides);
        return Series(sides, 0);
    }

    private double[]? PathOf(RowSide side)
    {
        if (side.Place is null)
        {
            return null;
        }

        Match match = PlaceText().Match(side.Place);
        if (!match.Success)
        {
            findings.Fault(
                side.Row.Place,
                $"the {side.Kind.Word()} place is {Findings.Quote(side.Place)}. Count from the stream's supply: 1, 2, 3. "
                + "Give 2a and 2b for two branches, and 2b1 and 2b2 for two exchangers on one.");
            return null;
        }

        return
        [
            .. match.Groups["step"].Captures.Select(step =>
                char.IsLetter(step.Value[0])
                    ? char.ToUpperInvariant(step.Value[0])
                    : Digits.ValueOf(step.Value)),
        ];
    }

    /// <summary>
    /// Measured temperatures place what they can. A heater or cooler without a place comes last, the mildest utility first.
    /// </summary>
    private void PlaceTheRest(string stream, List<RowSide> sides)
    {
        bool IsServed(RowSide side) => names.IsUtility(side.Opposite.Stream);
        List<RowSide> process = sides.FindAll(side => !IsServed(side));
        if (sides.TrueForAll(side => side.Path is null) && !MeasuredOrder.TryPlace(sides) && process.Count > 0
            && !MeasuredOrder.TryPlace(process))
        {
            process[0].Path = process.Count == 1 ? [1] : null;
        }

        if (process.FindAll(side => side.Path is null) is [var first, ..] unplaced)
        {
            findings.Fault(
                first.Row.Place,
                $"the order of the exchangers on {Findings.Quote(stream)} is not known. Give the {first.Kind.Word()} place of "
                + $"{Findings.List(unplaced.Select(side => side.Row.Name))}, or the measured inlets and outlets of all on that stream.");
            return;
        }

        double last = sides.Max(side => side.Path?[0] ?? 0);
        double Severity(RowSide side) =>
            problem.Utilities.First(utility => utility.Name == side.Opposite.Stream).Supply * (side.Kind == StreamKind.Cold ? 1 : -1);
        foreach (RowSide side in sides.FindAll(side => side.Path is null).OrderBy(Severity))
        {
            side.Path = [++last];
        }
    }

    /// <summary>Named branches run on over the following places, until an exchanger has none or all the names are new.</summary>
    private static void JoinNamedBranches(List<RowSide> sides)
    {
        List<string> open = [];
        double split = 0;
        foreach (IGrouping<double, RowSide> place in sides.GroupBy(side => side.Path![0]).OrderBy(place => place.Key).ToList())
        {
            RowSide[] named = [.. place.Where(side => side is { Branch: not null, Path.Length: 1 })];
            if (named.Length == 0 || (open.Count > 1 && named.Length > 1 && !named.Any(side => open.Contains(side.Branch!))))
            {
                open.Clear();
            }

            split = open.Count == 0 ? place.Key : split;
            open.AddRange([.. named.Select(side => side.Branch!).Except(open)]);
            Array.ForEach(named, side => side.Path = [split, open.IndexOf(side.Branch!), place.Key]);
        }
    }

    private Route Series(IEnumerable<RowSide> sides, int depth) => Route.Series(
        sides.GroupBy(side => side.Path!.ElementAtOrDefault(depth)).OrderBy(place => place.Key)
            .Select(place => Step([.. place], depth + 1)));

    private Route Step(List<RowSide> sides, int depth)
    {
        List<RowSide> bare = sides.FindAll(side => side.Path!.Length <= depth);
        if (bare.Count > 0 && sides.Count > 1)
        {
            findings.Warn(
                bare[0].Row.Place,
                $"{Findings.List(sides.Select(side => side.Row.Name))} have the same place on {Findings.Quote(sides[0].Stream)}, "
                + "so they were taken to be in parallel. Add a letter for each branch, or give other places.");
        }

        List<Route> branches =
        [
            .. bare.Select(side => Route.Through(side.Row.Name)),
            .. sides.Except(bare).GroupBy(side => side.Path![depth]).OrderBy(branch => branch.Key)
                .Select(branch => Series(branch, depth + 1)),
        ];

        // What a lone branch does not take goes round it in a plain pipe.
        bool isPartial = depth == 1 && branches.Count == 1 && sides.TrueForAll(side => side.Shares.Values.Any(share => share < 1));
        return isPartial ? Route.Parallel(branches[0], Route.Series()) : branches.Count == 1 ? branches[0] : Route.Parallel(branches);
    }

    [GeneratedRegex(
        @"^(?<step>[0-9]{1,9}(\.[0-9]{1,9})?)([ .-]?(?<step>[A-Za-z])[ .-]?(?<step>[0-9]{1,9})){0,8}([ .-]?(?<step>[A-Za-z]))?$")]
    private static partial Regex PlaceText();
}
