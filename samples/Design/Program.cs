using HeatIntegration;

// Example 1 of Floudas and Grossmann (1984). Each stream has a supply and a target in C, and a heat capacity flow in kW/K.
var problem = new ProblemBuilder(minApproach: 10)
    .HotUtility("Steam", 300, 300, cost: 1).ColdUtility("Water", 30, 50, cost: 1)
    .Period("P1").Hot("H1", 249, 100, 10.55).Hot("H2", 259, 128, 12.66).Cold("C1", 96, 170, 9.144).Cold("C2", 106, 270, 15)
    .Period("P2").Hot("H1", 229, 120, 7.032).Hot("H2", 239, 148, 8.44).Cold("C1", 96, 170, 9.144).Cold("C2", 106, 270, 15)
    .Period("P3").Hot("H1", 249, 100, 10.55).Hot("H2", 259, 128, 12.66).Cold("C1", 116, 150, 6.096).Cold("C2", 126, 250, 10)
    .Build();

var result = Synthesis.Design(problem);
Console.WriteLine(result.HasNetwork ? $"{result.Network.Exchangers.Length} exchangers: {string.Join(", ", result.Network.Exchangers)}" : result.Message);
