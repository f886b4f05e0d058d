using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Builder.Extensions;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Authorization;
using Microsoft.AspNetCore.Mvc.RazorPages;

/// <summary>What the three apps add to their templates: a path base, two languages, users, and an old site behind them.</summary>
public static class ShopSetup
{
    public static WebApplication BuildShop(this WebApplicationBuilder builder)
    {
        var services = builder.Services;
        var signedIn = new AuthorizationPolicyBuilder().RequireAuthenticatedUser().Build();
        services.AddAuthentication("Cookies").AddCookie("Cookies");
        services.AddCascadingAuthenticationState();
        services.AddAuthorizationBuilder()
            .AddPolicy("Managers", policy => policy.RequireRole("Manager"))
            .AddPolicy("OwnTeam", policy => policy.RequireAssertion(context =>
                context.Resource is HttpContext http && context.User.IsInRole($"{http.GetRouteValue("team")}")))
            .SetFallbackPolicy(builder.Configuration["SignIn"] == "fallback" ? signedIn : null);
        services.Configure<RazorPagesOptions>(pages => pages.Conventions.AuthorizeFolder("/Managers", "Managers"));
        if (builder.Configuration["SignIn"] == "filter") services.Configure<MvcOptions>(mvc => mvc.Filters.Add(new AuthorizeFilter(signedIn)));

        var app = builder.Build();
        // UsePathBase() would route at once, and the catch-all would then take the static files of .NET 8.
        app.UseMiddleware<UsePathBaseMiddleware>(new PathString("/shop"));
        app.UseStaticFiles();
        app.UseRequestLocalization("en", "fr");
        app.UseRouting();
        app.UseAuthentication();
        app.UseAuthorization();

        app.MapGet("/sign-in/{role}", (HttpContext http, string role) =>
            http.SignInAsync(new ClaimsPrincipal(new ClaimsIdentity([new(ClaimTypes.Role, role)], "test")))).AllowAnonymous();
        app.MapGet("/mark", () => app.Logger.LogWarning("MARK")).AllowAnonymous();
        app.MapGet("/teams/{team:alpha}", (string team) => team).RequireAuthorization("OwnTeam");
        app.MapGet("/broken", () => "").RequireAuthorization("NoSuchPolicy");
        app.MapGet("/made.xml", () => Results.Text("<menu><shelf /></menu>", "text/xml"));
        app.MapGet("/blog/{slug}", (string slug) => slug);
        // Stands for the proxy of an incremental migration.
        app.Map("/{**path}", (string? path) => Results.Text($"The old site's {path}", statusCode: 203)).WithOrder(int.MaxValue);
        return app;
    }
}
