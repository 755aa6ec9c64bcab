namespace HeatIntegration.Networks.Search;

/// <summary>Turns a network that <see cref="NetworkExport"/> wrote back into a candidate, for a plant that may have more periods.</summary>
internal static class NetworkImport
{
    public static Candidate To(Plant plant, Network network)
    {
        var candidate = new Candidate(plant);
        var units = network.Exchangers.ToDictionary(exchanger => exchanger.Name, exchanger => candidate.Add(new(plant.LaneOf(exchanger.Hot)), new(plant.LaneOf(exchanger.Cold))), StringComparer.Ordinal);
        foreach (IGrouping<string, Pipe> pipes in network.Pipes.GroupBy(pipe => pipe.Stream))
        {
            Lay(candidate, plant.LaneOf(pipes.Key), [.. pipes], units);
        }

        foreach (Operation operation in candidate.Operations)
        {
            // A new period starts from the first one's loads, as far as it can take them.
            string source = network.Exchangers.Any(exchanger => exchanger.Loads.ContainsKey(operation.Period.Name)) ? operation.Period.Name : plant.Periods[0].Name;
            foreach (Exchanger exchanger in network.Exchangers)
            {
                operation.Loads[units[exchanger.Name]] = exchanger.LoadIn(source);
            }

            foreach (IGrouping<(string Stream, string To), Pipe> feeds in network.Pipes.Where(pipe => units.ContainsKey(pipe.To)).GroupBy(pipe => (pipe.Stream, pipe.To)))
            {
                operation[SideOf(plant, plant.LaneOf(feeds.Key.Stream), units[feeds.Key.To])].Share = feeds.Sum(pipe => pipe.ShareIn(source));
            }

            Sharing.Normalise(operation);
            Repair.Apply(operation, candidate.Manners);
        }

        return candidate;
    }

    private static int SideOf(Plant plant, int lane, int unit) => (2 * unit) + (plant.Lanes[lane].IsHot ? 0 : 1);

    private static void Lay(Candidate candidate, int lane, Pipe[] pipes, Dictionary<string, int> units)
    {
        (ILookup<string, string> next, ILookup<string, string> previous) = (pipes.ToLookup(pipe => pipe.From, pipe => pipe.To), pipes.ToLookup(pipe => pipe.To, pipe => pipe.From));
        List<Link> links = [];
        void Append(string node, Link link)
        {
            if (units.TryGetValue(node, out int unit))
            {
                candidate.Layout.Move(SideOf(candidate.Plant, lane, unit), new(lane));
                links.Add(link);
            }
        }

        candidate.Layout.SetPiped(lane, true);
        for (string node = Pipe.Supply; node != Pipe.Target; Append(node, Link.NewSection))
        {
            string[] branches = [.. next[node]];
            foreach ((int index, string first) in branches.Index())
            {
                for (node = first; branches.Length > 1 && previous[node].Count() == 1; node = next[node].Single())
                {
                    Append(node, node != first ? Link.SameBranch : index > 0 ? Link.NewBranch : Link.NewSection);
                }
            }
        }

        candidate.Layout.Relink(lane, 0, [.. links]);
    }
}
