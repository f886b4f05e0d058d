using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;

namespace Shop.Controllers;

[AllowAnonymous]
public class OrdersController : Controller
{
    [HttpGet]
    public IActionResult Index() => View("Orders", "");

    [HttpPost, ValidateAntiForgeryToken]
    public IActionResult Index(string sort) => View("Orders", sort);

    public IActionResult Details(int id) => View("Titled", $"Order {id}");
}

[Authorize]
public class AccountController : Controller
{
    public IActionResult Index() => View("Titled", "Account");
}

public class StaffController : Controller
{
    [Route("Audit"), Authorize(Roles = "Admin")]
    public IActionResult Audit() => View("Titled", "Audit");
}

public class ManagersController : Controller
{
    [Authorize("Managers")]
    public IActionResult Index() => View("Titled", "Budget");
}

public class ConvertedController : Controller
{
    public IActionResult Index() => View("Converted");
}
