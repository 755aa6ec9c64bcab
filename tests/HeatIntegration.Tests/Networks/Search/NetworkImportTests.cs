using HeatIntegration.Design;
using HeatIntegration.Design.Model;
using HeatIntegration.Design.Starts;
using HeatIntegration.Execution;
using HeatIntegration.Matching;
using HeatIntegration.Networks;

namespace HeatIntegration.Tests.Networks.Search;

public class NetworkImportTests
{
    [Test]
    public void A_designed_network_comes_back_with_the_same_pipes() => RandomProblems.Everything.Check(25, problem =>
    {
        MatchResult matches = Designs.Match(problem);
        Network network = NetworkDesigner.Design(matches, Designs.Brief).Valid();
        Plant plant = DesignBrief.From(matches, [], Designs.Brief, new Deadline(TimeSpan.MaxValue))!.Plant;
        Assert.That(NetworkExport.From(NetworkImport.To(plant, network)).Pipes.Select(pipe => pipe.ToString()), Is.EquivalentTo(network.Pipes.Select(pipe => pipe.ToString())));
    });
}
