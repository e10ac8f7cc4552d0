import "./page.jsx";
