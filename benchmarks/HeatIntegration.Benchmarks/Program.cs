using System.CommandLine;

// One line for each command.
RootCommand commands = new("Benchmarks of HeatIntegration. Each command prints Markdown.")
{
    HeatIntegration.Benchmarks.Design.CostCommand.Create(),
    HeatIntegration.Benchmarks.Design.DesignCommand.Create(),
    HeatIntegration.Benchmarks.Design.SavingsCommand.Create(),
    HeatIntegration.Benchmarks.Design.ProfileCommand.Create(),
    HeatIntegration.Benchmarks.Scaling.ScalingCommand.Create(),
    HeatIntegration.Benchmarks.Models.ModelSizeCommand.Create(),
    HeatIntegration.Benchmarks.Models.BackEndCommand.Create(),
    HeatIntegration.Benchmarks.Scoreboard.ScoreboardCommand.Create(),
    HeatIntegration.Benchmarks.HotLoops.HotLoopCommand.Create(),
    HeatIntegration.Benchmarks.Operability.OwnRatingCommand.Create(),
    HeatIntegration.Benchmarks.Operability.RatingScalingCommand.Create(),
    HeatIntegration.Benchmarks.Operability.FlexibleDesignCommand.Create(),
    HeatIntegration.Benchmarks.Retrofit.PlantedCommand.Create(),
    HeatIntegration.Benchmarks.Reliability.StressCommand.Create(),
    HeatIntegration.Benchmarks.Reliability.LagCommand.Create(),
    HeatIntegration.Benchmarks.Inputs.LimitsCommand.Create(),
    HeatIntegration.Benchmarks.Inputs.MutationCommand.Create(),
};

return commands.Parse(args).Invoke();
